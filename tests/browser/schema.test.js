// The published schema, checked by a validator that knows nothing of our types.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import Ajv from "ajv/dist/2020.js";

const at = (path) => new URL(`../../${path}`, import.meta.url);
const read = (path) => JSON.parse(readFileSync(at(path), "utf8"));
const validate = new Ajv({ validateFormats: false }).compile(read("dist/project.schema.json"));

test("the examples and the frozen project fit the schema", () => {
  const examples = readdirSync(at("public/examples")).map((name) => `public/examples/${name}`);
  for (const path of [...examples, ...[1, 2].map((version) => `project/core/tests/frozen/version-${version}.json`)]) {
    assert.ok(validate(read(path)), `${path}: ${JSON.stringify(validate.errors?.[0])}`);
  }
});

test("a misspelt key, a rate out of range and a newer version do not", () => {
  for (const spoil of [(project) => (project.setings = {}), (project) => (project.settings.inflation = 5), (project) => (project.version = 3)]) {
    const project = read("public/examples/coop.json");
    spoil(project);
    assert.equal(validate(project), false);
  }
});
