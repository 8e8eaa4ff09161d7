// What `check` runs. The variable BANTER names the executable.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const { DebugClient } = require("@vscode/debugadapter-testsupport");

const threadId = 1;

// Each stops on its second line, where its first variable is shown so, and then prints.
const PROGRAMS = [
  { name: "a.gs", source: ">implying a isn't 7\n>mfw a + a\n", shown: "7", output: "14\n" },
  { name: "a.fet", source: "Lick Ann seven times\nMake slave scream Ann\n", shown: "seven", output: "seven\n" },
  { name: "a.az", source: "MA1 G 55\nR1 G MA1K10\n", shown: "55", output: "7\n" },
  {
    name: "a.erg",
    source: "Let us consider Ada, an Intellectual, who finds herself worth 7 units.\nAllow Ada to declare her worth.\n",
    shown: "7",
    output: "7\n",
  },
];

const PAIRS = `>lurk moar
>implying pair isn't >function(n) {
    >implying both isn't >items n n * n
    gb2 both
}
>implying i isn't 0
>bump i < 100000 {
    >pair i
    >implying i wasn't i + 1
}
>mfw i
`;

// Saves a program in a new folder, and starts an adapter there.
async function start(t, name, source) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "banter-"));
  const program = path.join(cwd, name);
  fs.writeFileSync(program, source);
  const client = new DebugClient(process.env.BANTER, "dap", "banter", { cwd }, true);
  client.defaultTimeout = 30_000;
  await client.start();
  t.after(() => client.stop().then(() => fs.rmSync(cwd, { recursive: true })));
  return { client, program };
}

const launch = (client, settings) => Promise.all([client.configurationSequence(), client.launch(settings)]);
const variables = async (client, given) => (await client.variablesRequest(given)).body.variables;

async function firstScope(client) {
  const [frame] = (await client.stackTraceRequest({ threadId })).body.stackFrames;
  return (await client.scopesRequest({ frameId: frame.id })).body.scopes[0];
}

async function go(client, request, reason, line) {
  await Promise.all([client.assertStoppedLocation(reason, { line }), client[`${request}Request`]({ threadId })]);
}

async function finish(client, output) {
  const ending = [client.waitForEvent("exited"), client.waitForEvent("terminated"), client.assertOutput("stdout", output)];
  const [exited] = await Promise.all([...ending, client.continueRequest({ threadId })]);
  assert.equal(exited.body.exitCode, 0);
}

for (const { name, source, shown, output } of PROGRAMS) {
  for (const jit of ["off", "auto", "eager"]) {
    test(`${name} stops at a breakpoint, with jit ${jit}`, async (t) => {
      const { client, program } = await start(t, name, source);
      await client.hitBreakpoint({ program, jit }, { path: program, line: 2 });
      assert.equal((await variables(client, await firstScope(client)))[0].value, shown);
      await finish(client, output);
    });
  }
}

test("a condition stops a hot loop, which is then stepped, opened and changed", async (t) => {
  const { client, program } = await start(t, "a.gs", PAIRS);
  await Promise.all([client.assertStoppedLocation("entry", { path: program, column: 1 }), launch(client, { program, stopOnEntry: true })]);
  await client.setBreakpointsRequest({ source: { path: program }, breakpoints: [{ line: 8, condition: "i is 90000" }] });
  await go(client, "continue", "breakpoint", 8);
  await go(client, "stepIn", "step", 3);
  await go(client, "next", "step", 4);
  const [, both] = await variables(client, await firstScope(client));
  assert.deepEqual((await variables(client, both)).map(({ value }) => value), ["90000", "8100000000"]);
  await client.setVariableRequest({ variablesReference: both.variablesReference, name: "[1]", value: "n + 1" });
  assert.equal((await client.evaluateRequest({ expression: "both", context: "hover" })).body.result, "list{90000 90001}");
  await go(client, "stepOut", "step", 8);
  await client.evaluateRequest({ expression: ">implying i wasn't 200000", context: "repl" });
  await finish(client, "200001\n");
});

test("an endless loop is paused, and given a breakpoint while it runs", async (t) => {
  const { client, program } = await start(t, "a.fet", 'Make slave scream "go"\nWhile Ann is Ann\n\tLick Ben\n');
  await Promise.all([client.assertOutput("stdout", "go\n"), launch(client, { program })]);
  await go(client, "pause", "pause");
  await client.continueRequest({ threadId });
  const set = client.setBreakpointsRequest({ source: { path: program }, breakpoints: [{ line: 3 }] });
  await Promise.all([client.assertStoppedLocation("breakpoint", { line: 3 }), set]);
});

test("a throw in a task stops that thread", async (t) => {
  const { client, program } = await start(t, "a.az", "D 7 T\nO S\nE\nW MA1\n");
  const stopped = client.waitForEvent("stopped");
  await Promise.all([client.assertStoppedLocation("exception", { line: 2 }), launch(client, { program })]);
  assert.deepEqual((await client.threadsRequest()).body.threads.map(({ id }) => id), [1, 2]);
  assert.equal((await stopped).body.threadId, 2);
  assert.match((await client.exceptionInfoRequest({ threadId: 2 })).body.description, /7/);
});

test("a compile error is shown, and ends the session", async (t) => {
  const { client, program } = await start(t, "a.gs", ">mfw (\n");
  await Promise.all([client.assertOutput("stderr", "error: "), client.waitForEvent("terminated"), launch(client, { program })]);
});

test("what is not supported is refused", async (t) => {
  const { client } = await start(t, "a.gs", "");
  await client.initializeRequest();
  await assert.rejects(client.attachRequest({}), /cannot attach/);
  await assert.rejects(client.customRequest("brewTea"), /does not support/);
});
