-- Works on a.rules with Neovim's own client, and writes what it saw to seen.json. It needs Neovim 0.7 or later.

local seen = {}

local function wait(what, condition)
  assert(vim.wait(20000, condition, 20), "timed out waiting for " .. what)
end

local function ask(method, line, character)
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = line, character = character } }
  local _, response = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 20000)))
  return assert(response.result, vim.inspect(response))
end

local function pluck(key, list)
  return vim.tbl_map(function(item) return item[key] end, list)
end

local function work()
  local ready = false
  local client = vim.lsp.start_client({
    cmd = vim.fn.json_decode(vim.env.SERVER),
    root_dir = vim.fn.getcwd(),
    on_init = function() ready = true end,
    on_exit = function(code) seen.exit = code end,
  })
  wait("the server", function() return ready end)
  vim.cmd("edit a.rules")
  vim.lsp.buf_attach_client(0, client)

  local outline = vim.lsp.util.symbols_to_items(ask("documentSymbol", 0, 0), 0)
  seen.outline = vim.tbl_map(function(item) return item.text:match("%S+$") end, outline)
  seen.completion = pluck("label", ask("completion", 2, 6).items)

  vim.api.nvim_win_set_cursor(0, { 2, 31 })
  vim.lsp.buf.definition()
  wait("the jump", function() return vim.api.nvim_win_get_cursor(0)[2] ~= 31 end)
  seen.definition = vim.api.nvim_win_get_cursor(0)

  vim.api.nvim_win_set_cursor(0, { 3, 5 })
  vim.lsp.buf.rename("share")
  wait("the rename", function() return vim.bo.modified end)
  vim.cmd("write")

  vim.api.nvim_buf_set_lines(0, -1, -1, true, { "let = 1;" })
  wait("an error", function() return #vim.diagnostic.get(0) > 0 end)
  seen.errorLines = vim.tbl_map(function(line) return line + 1 end, pluck("lnum", vim.diagnostic.get(0)))

  vim.cmd("hide edit rules.patois")
  vim.lsp.buf_attach_client(0, client)
  seen.hover = ask("hover", 1, 30).contents.value

  vim.lsp.stop_client(client)
  wait("the exit", function() return seen.exit ~= nil end)
  vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
end

local succeeded, failure = pcall(work)
if not succeeded then io.stderr:write(tostring(failure)) end
vim.cmd(succeeded and "quitall!" or "cquit!")
