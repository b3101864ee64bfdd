// Each script touches one key, so that it runs on a Cluster as it does on a single node.
import { createHash } from 'node:crypto';
import { CONFIRMED, NEWER_LAYOUT, NONE, UNCONFIRMED, WRITE_ID_CHARS } from './layout.js';

export interface Script {
  readonly source: string;
  readonly sha: string;
}

/** Milliseconds that a key outlives its deadline, so that a process whose clock is behind still finds it. */
export const EXPIRY_MARGIN = 60_000;
const NEARLY_FOR_EVER = 100 * 365 * 86_400_000;
const REMEMBERED_PATCHES = 8;
const TRAIL_CHARS = REMEMBERED_PATCHES * WRITE_ID_CHARS;

/** Follows a script's arguments when the client sends it again, not knowing whether it has run. */
export const REPEAT = 'repeat';

function script(body: string): Script {
  const source = `
    local key, now = KEYS[1], tonumber(ARGV[1])
    local function ttlUntil(moment) return string.format('%d', moment - now + ${EXPIRY_MARGIN}) end
    ${body}`;
  return { source, sha: createHash('sha1').update(source).digest('hex') };
}

/** A record with a damaged header is live and empty for as long as Redis keeps it. */
const LOAD = String.raw`
  local record = redis.call('GET', key)
  local deadline, owner, createId, indexedUntil, trail, start
  if record then
    deadline, owner, createId, indexedUntil, trail, start =
      string.match(record, '^v1 (%d+) ([^ \n]*) ([^ \n]+) (%d+) [${UNCONFIRMED}${CONFIRMED}]?([^ \n]*)\n()')
    if not deadline then
      if (string.match(record, '^v(%d+) ') or '1') ~= '1' then return redis.error_reply('ERR ${NEWER_LAYOUT}') end
      deadline = string.format('%d', now + math.max(redis.call('PTTL', key) - ${EXPIRY_MARGIN}, 1))
      record, owner, createId, indexedUntil, trail, start = '', '', '-', '0', '', 1
    end
  end
  local live = record and tonumber(deadline) > now`;

/** Arguments: now, write id, deadline, record. Answers 'applied' or 'conflict'. */
export const CREATE = script(`${LOAD}
  if live then return createId == ARGV[2] and 'applied' or 'conflict' end
  if tonumber(ARGV[3]) > now then redis.call('SET', key, ARGV[4], 'PX', ttlUntil(ARGV[3])) end
  return 'applied'`);

/**
 * Arguments: now, write id, expected fields, changed fields, new deadline or '', `UNCONFIRMED` or ''. After a
 * 'reindex', two more: the create id, and until when the record is now indexed. Besides the three write results, it
 * answers:
 *
 * - 'unsure': nothing changed. The client has sent the patch a second time, and the record remembers too few patch ids
 *   to tell whether it ran the first time.
 * - 'ended <owner> <create id>': the record was deleted, and the caller should remove it from the owner's index.
 * - 'reindex <owner> <create id>': nothing changed, because the record would outlive its entry in the owner's index.
 *   The caller must extend that entry, and try again.
 */
export const PATCH = script(String.raw`${LOAD}
  if not live then return 'absent' end
  local find, sub, NONE = string.find, string.sub, string.char(${NONE.charCodeAt(0)})
  if find(trail, ARGV[2], 1, true) then return 'applied' end
  local oldDeadline = deadline
  if ARGV[5] ~= '' then deadline = ARGV[5] end
  local moment = tonumber(deadline)
  -- Had a patch that ends the record run, the record would be gone.
  if ARGV[#ARGV] == '${REPEAT}' and #trail >= ${TRAIL_CHARS} and moment > now then return 'unsure' end

  local function parse(text, at)
    local fields = {}
    while at <= #text do
      local tab, stop = find(text, '\t', at, true), find(text, '\n', at, true)
      if not tab or not stop or stop < tab then return {} end
      fields[sub(text, at, tab - 1)] = sub(text, tab + 1, stop - 1)
      at = stop + 1
    end
    return fields
  end

  local fields = parse(record, start)
  for name, value in pairs(parse(ARGV[3], 1)) do
    if (fields[name] or NONE) ~= value then return 'conflict' end
  end

  if moment <= now then
    -- A full Redis lets a script write only if its first write was one that frees memory.
    redis.call('DEL', key)
    if ARGV[6] ~= '' then
      redis.call('SET', key, 'v1 0  - 0 ' .. ARGV[6] .. ARGV[2] .. '\n', 'PX', ttlUntil(tonumber(oldDeadline)))
    end
    return owner == '' and 'applied' or 'ended ' .. owner .. ' ' .. createId
  end
  if owner ~= '' and moment > tonumber(indexedUntil) then
    if ARGV[7] ~= createId then return 'reindex ' .. owner .. ' ' .. createId end
    indexedUntil = ARGV[8]
  end

  for name, value in pairs(parse(ARGV[4], 1)) do fields[name] = value end
  local lines = {
    'v1 ' .. deadline .. ' ' .. owner .. ' ' .. createId .. ' ' .. indexedUntil .. ' ' ..
      ARGV[6] .. ARGV[2] .. sub(trail, 1, ${TRAIL_CHARS - WRITE_ID_CHARS})
  }
  for name, value in pairs(fields) do
    if value ~= NONE then lines[#lines + 1] = name .. '\t' .. value end
  end
  lines[#lines + 1] = ''
  redis.call('SET', key, table.concat(lines, '\n'), 'PX', ttlUntil(moment))
  return 'applied'`);

/** Arguments: now, entry, until when. Never shortens an entry's life or the index's. */
export const INDEX = script(`
  if tonumber(redis.call('ZSCORE', key, ARGV[2]) or 0) < tonumber(ARGV[3]) then
    redis.call('ZADD', key, ARGV[3], ARGV[2])
  end
  local ttl = ttlUntil(ARGV[3])
  if redis.call('PTTL', key) < tonumber(ttl) then redis.call('PEXPIRE', key, ttl) end
  redis.call('ZREMRANGEBYSCORE', key, '-inf', string.format('%d', now - ${EXPIRY_MARGIN}))
  return 'applied'`);

/** Makes a write that reaches the replicas, and leaves the key as it was. */
export const TOUCH = script(`
  local ttl = redis.call('PTTL', key)
  if ttl == -2 then
    -- The first DEL is for a full Redis, as in the patch script.
    redis.call('DEL', key)
    redis.call('SET', key, '')
    redis.call('DEL', key)
  else
    -- Each of the store's keys has an expiry, unless someone has removed it.
    redis.call('PEXPIRE', key, ttl == -1 and '${NEARLY_FOR_EVER}' or string.format('%d', ttl + 1))
  end
  return 'applied'`);

/** Arguments: any time, and the id of a write that the replicas have. Does nothing if a later write has followed. */
export const NOTE_CONFIRMED = script(String.raw`
  local deadline, at, id =
    string.match(redis.call('GET', key) or '', '^v1 (%d+) [^ \n]* [^ \n]+ %d+ ()%${UNCONFIRMED}([^ \n]*)')
  if not id or string.sub(id, 1, ${WRITE_ID_CHARS}) ~= ARGV[2] then return end
  if deadline == '0' then redis.call('DEL', key) else redis.call('SETRANGE', key, at - 1, '${CONFIRMED}') end`);
