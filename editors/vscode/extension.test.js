// Runs the extension against stand-ins for VS Code and its client library.

const assert = require("node:assert/strict");
const Module = require("node:module");
const { test } = require("node:test");
const packageJSON = require("./package.json");

test("files and untitled documents are served, and no copy of them", async (t) => {
  let selector;
  const standIns = {
    vscode: {
      commands: { registerCommand() {} },
      workspace: { getConfiguration: () => new Map(), onDidChangeConfiguration() {} },
    },
    "vscode-languageclient/node": {
      LanguageClient: class {
        constructor(_id, _name, _server, options) {
          selector = options.documentSelector;
        }
        async start() {}
      },
    },
  };
  const load = Module.prototype.require;
  t.mock.method(Module.prototype, "require", function (name) {
    return standIns[name] ?? load.call(this, name);
  });
  await require("./extension").activate({ subscriptions: [], extension: { packageJSON } });

  for (const { id } of packageJSON.contributes.languages) {
    const schemes = selector.filter(({ language }) => language === id).map(({ scheme }) => scheme);
    assert.deepEqual(schemes, ["file", "untitled"]);
  }
});

test('every VS Code that is allowed takes "off" for word-based suggestions', () => {
  const [major, minor] = packageJSON.engines.vscode.match(/\d+/g).map(Number);
  assert.ok(major > 1 || minor >= 85);
});
