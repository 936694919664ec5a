-- For wrk: sends the requests in a file in turn. Each line is a path, or a path, a tab and a JSON body.
local requests, place = {}, 0

function init(arguments)
  for line in io.lines(arguments[1]) do
    local path, body = line:match("([^\t]+)\t?(.*)")
    if body == "" then
      requests[#requests + 1] = wrk.format("GET", path)
    else
      requests[#requests + 1] = wrk.format("POST", path, { ["Content-Type"] = "application/json" }, body)
    end
  end
end

function request()
  place = place % #requests + 1
  return requests[place]
end
