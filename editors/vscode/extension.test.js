// Runs the extension against stand-ins for VS Code and its client library.

const assert = require("node:assert/strict");
const Module = require("node:module");
const { test } = require("node:test");
const packageJSON = require("./package.json");

// Gives what the extension has registered.
async function activate(t) {
  const registered = {};
  const keep = (name) => (_for, it) => (registered[name] = it);
  const standIns = {
    vscode: {
      commands: { registerCommand() {}, executeCommand: async () => registered.highlights },
      debug: { registerDebugAdapterDescriptorFactory: keep("factory"), registerDebugConfigurationProvider: keep("provider") },
      languages: { registerEvaluatableExpressionProvider: keep("hover") },
      workspace: { getConfiguration: () => new Map([["path", "/opt/banter"]]), onDidChangeConfiguration() {} },
      DebugAdapterExecutable: Array,
      EvaluatableExpression: Array,
    },
    "vscode-languageclient/node": {
      LanguageClient: class {
        constructor(_id, _name, _server, options) {
          registered.selector = options.documentSelector;
        }
        async start() {}
      },
    },
  };
  const load = Module.prototype.require;
  t.mock.method(Module.prototype, "require", function (name) {
    return standIns[name] ?? load.call(this, name);
  });
  delete require.cache[require.resolve("./extension")];
  await require("./extension").activate({ subscriptions: [], extension: { packageJSON } });
  return registered;
}

test("files and untitled documents are served, and no copy of them", async (t) => {
  const { selector } = await activate(t);
  for (const { id } of packageJSON.contributes.languages) {
    const schemes = selector.filter(({ language }) => language === id).map(({ scheme }) => scheme);
    assert.deepEqual(schemes, ["file", "untitled"]);
  }
});

test("every language is debugged, by the executable of the setting", async (t) => {
  const { factory } = await activate(t);
  const { languages, breakpoints, debuggers } = packageJSON.contributes;
  const ids = languages.map(({ id }) => id);
  assert.deepEqual([breakpoints.map(({ language }) => language), debuggers[0].languages], [ids, ids]);
  assert.deepEqual(factory.createDebugAdapterDescriptor(), ["/opt/banter", ["--command", "dap"]]);
});

test("with no launch.json the open file is run, in the workspace's folder or else in its own", async (t) => {
  const { provider } = await activate(t);
  const { type, program, noDebug } = provider.resolveDebugConfiguration(undefined, { noDebug: true });
  assert.deepEqual([type, program, noDebug], ["banter", "${file}", true]);
  const cwd = (folder, given) => provider.resolveDebugConfigurationWithSubstitutedVariables(folder, given).cwd;
  const folder = { uri: { fsPath: "/tea" } };
  assert.equal(cwd(undefined, { program: "/tea/pot/a.gs" }), "/tea/pot");
  assert.equal(cwd(folder, { program: "/tea/pot/a.gs" }), "/tea");
  assert.equal(cwd(folder, { program: "a.gs", cwd: "cup" }), "/tea/cup");
});

test("a hover takes the whole of a name, and else a word", async (t) => {
  const registered = await activate(t);
  const hover = () => registered.hover.provideEvaluatableExpression({ getWordRangeAtPosition: () => "a word" }, 0);
  assert.deepEqual(await hover(), ["a word"]);
  registered.highlights = [false, true].map((isHere) => ({ range: { contains: () => isHere } }));
  assert.deepEqual(await hover(), [registered.highlights[1].range]);
});

test('every VS Code that is allowed takes "off" for word-based suggestions', () => {
  const [major, minor] = packageJSON.engines.vscode.match(/\d+/g).map(Number);
  assert.ok(major > 1 || minor >= 85);
});
