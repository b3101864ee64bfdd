-- Makes wrk's requests and checks every response.
-- Arguments: workload, file of visitors, items in a cart, number of the round, bytes in a page.
-- A line of the file is a visitor's number, cookie and form body, with tabs between them.

local POSTS = { post = true, page = true, order = true, login = true }
local SETS_COOKIE = { create = true, form = true, login = true }
local FORM = '<form method="post"><input [^>]* value="[%w_.-]+"[^>]*></form>$'

local workload, pattern, stamp, redirects, pageBytes
local requests, count = {}, 0
-- Global, so that done() can read them from the thread.
sent, checked, wrong, example, exhausted = 0, 0, 0, "", 0

function init(args)
  workload, stamp = args[1], "X-Stamp: " .. args[4] .. "-"
  math.randomseed(tonumber(args[4]))

  -- The visitor that the request named, the same one from the session, and a full cart.
  local identity = "(%d+) %1 " .. args[3]
  redirects = POSTS[workload] and workload ~= "page"
  pageBytes = workload == "page" and tonumber(args[5])
  pattern = redirects and "^/done/" .. identity:gsub(" ", "/") .. "$" or ({
    token = "^" .. identity .. " " .. FORM,
    form = "^" .. FORM,
    page = "^<!%-%- " .. identity .. " %-%->",
    ignore = "^ignored$",
  })[workload] or "^" .. identity .. "$"

  local method = POSTS[workload] and "POST" or "GET"
  for line in io.lines(args[2]) do
    local visitor, cookie, body = line:match("^(%d+)\t([^\t]*)\t(.*)$")
    local text = method .. " /" .. workload .. " HTTP/1.1\r\nHost: " .. wrk.headers["Host"]
      .. "\r\nX-Visitor: " .. visitor .. "\r\n"
    if cookie ~= "" then text = text .. "Cookie: " .. cookie .. "\r\n" end
    if POSTS[workload] then
      text = text .. "Origin: http://" .. wrk.headers["Host"] .. "\r\nSec-Fetch-Site: same-origin\r\n"
        .. "Sec-Fetch-Mode: navigate\r\n"
        .. "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: " .. #body .. "\r\n"
    end
    count = count + 1
    requests[count] = workload == "write" and text or text .. "\r\n" .. body
  end
end

function request()
  sent = sent + 1
  if POSTS[workload] then
    if sent <= count then return requests[sent] end
    exhausted = 1
    wrk.thread:stop()
    return wrk.format("GET", "/ignore")
  end
  -- The first visitor gets one of the first requests, so that the harness knows where to look for a write.
  local text = requests[sent <= 4 and 1 or math.random(count)]
  if workload == "write" then return text .. stamp .. sent .. "\r\n\r\n" end
  return text
end

local function fault(status, headers, body)
  if headers["Idempotent-Replayed"] or headers["idempotent-replayed"] then return "a replay" end
  if status ~= (redirects and 303 or 200) then return "status " .. status end
  local _, last = (redirects and (headers["Location"] or headers["location"] or "") or body):find(pattern)
  if not last then return redirects and "unexpected location" or "unexpected body" end
  if pageBytes and #body - last ~= pageBytes then return "not the whole page" end
  if SETS_COOKIE[workload] and not (headers["Set-Cookie"] or headers["set-cookie"]) then return "no cookie" end
end

function response(status, headers, body)
  if exhausted == 1 then return end
  checked = checked + 1
  local why = fault(status, headers, body or "")
  if why then
    wrong = wrong + 1
    example = why .. ": " .. (body or ""):sub(1, 200):gsub('[%c"\\]', " ")
  end
end

local only
function setup(thread) only = thread end

function done(summary)
  local errors = summary.errors
  io.write(string.format(
    'RESULT {"microseconds":%d,"socketErrors":%d,"sent":%d,"checked":%d,"wrong":%d,"exhausted":%d,"example":"%s"}\n',
    summary.duration, errors.connect + errors.read + errors.write + errors.timeout,
    only:get("sent"), only:get("checked"), only:get("wrong"), only:get("exhausted"), only:get("example")))
end
