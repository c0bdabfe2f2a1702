import { resolveReference } from "../../assets/references.js";
import { isRecord, toNumber } from "../../assets/values.js";
import { cssColor, Fields } from "../fields.js";
import { DEEPEST_NESTING } from "../limits.js";
import { NO_PROPERTIES } from "../model.js";
import type { Properties, PropertyValue } from "../types.js";

function valueOf(property: Fields, depth: number): PropertyValue {
  if (depth > DEEPEST_NESTING) property.fail(`nests more than ${DEEPEST_NESTING} deep`, "Flatten it.");
  const { value = "" } = property.raw;
  switch (property.text("type", "string").toLowerCase()) {
    case "int":
    case "float":
    case "object": {
      // Not a measure: a game may keep a date in one.
      const number = value === "" ? 0 : toNumber(value);
      return Number.isFinite(number) ? number : property.refuse("value", "a number");
    }
    case "bool":
      return value !== "" && property.flag("value");
    case "color":
      return cssColor(property.text("value", "")) ?? "";
    case "file":
      return value ? resolveReference(property.url, property.text("value")) : "";
    case "list":
      return value ? property.records("value").map((item) => valueOf(item, depth + 1)) : [];
    case "class":
      // JSON leaves out the types of a class's members.
      return isRecord(value) ? property.anything("value")! : listed(property.records("members"), depth + 1);
    default:
      return property.anything("value") ?? "";
  }
}

function listed(properties: readonly Fields[], depth: number): Properties {
  if (properties.length === 0) return NO_PROPERTIES;
  return Object.fromEntries(properties.map((property) => [property.text("name"), valueOf(property, depth)]));
}

/** Before Tiled 1.2, JSON had a record of values, and beside it one of types. */
export function propertiesOf(owner: Fields): Properties {
  const { properties, propertytypes } = owner.raw;
  if (!isRecord(properties)) return listed(owner.records("properties"), 0);
  const types = isRecord(propertytypes) ? propertytypes : {};
  const old = Object.entries(properties).map(([name, value]) => {
    const type = Object.hasOwn(types, name) ? types[name] : undefined;
    return new Fields(owner.url, `a property of ${owner.where}`, { name, value, type });
  });
  return listed(old, 0);
}

/** Tiled 1.9 alone wrote `class` where the others write `type`. */
export function classOf(owner: Fields): string {
  return owner.text("type", "") || owner.text("class", "");
}
