-- Makes wrk's requests and checks every response.
-- Arguments: workload, file of visitors, items in a cart, number of the round.
-- A line of the file is a visitor's number, cookie and form body, with tabs between them.

local workload, pattern, stamp
local requests, count = {}, 0
-- Global, so that done() can read them from the thread.
sent, checked, wrong, example, exhausted = 0, 0, 0, "", 0

function init(args)
  workload, stamp = args[1], "X-Stamp: " .. args[4] .. "-"
  math.randomseed(tonumber(args[4]))

  -- The visitor that the request named, the same one from the session, and a full cart.
  pattern = "^(%d+) %1 " .. args[3]
  if workload == "token" then pattern = pattern .. ' <form method="post"><input [^>]* value="[%w_-]+"></form>' end
  if workload == "ignore" then pattern = "^ignored" end
  pattern = pattern .. "$"

  local method = workload == "post" and "POST" or "GET"
  for line in io.lines(args[2]) do
    local visitor, cookie, body = line:match("^(%d+)\t([^\t]*)\t(.*)$")
    local text = method .. " /" .. workload .. " HTTP/1.1\r\nHost: " .. wrk.headers["Host"]
      .. "\r\nX-Visitor: " .. visitor .. "\r\n"
    if cookie ~= "" then text = text .. "Cookie: " .. cookie .. "\r\n" end
    if workload == "post" then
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
  if workload == "post" then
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
  if status ~= 200 then return "status " .. status end
  if not body:find(pattern) then return "unexpected body" end
  if workload == "create" and not (headers["Set-Cookie"] or headers["set-cookie"]) then return "no cookie" end
  if headers["Idempotent-Replayed"] or headers["idempotent-replayed"] then return "a replay" end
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
