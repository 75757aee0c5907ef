import { nodeOf } from "../kinds/nodes.ts";
import { UNDESCRIBED } from "../kinds/transform.ts";
import { deriver, lazyTo } from "./derive.ts";

/** A description that checks the data of another as it is: it converts and fills in nothing. */
export function dataCheckOf(description: object): object {
  return deriver((node, parts) => {
    if (node.type === "fallback") return lazyTo(parts.of(node.of), node);
    if (node.type === "transform") {
      return lazyTo(parts.of(node.to ?? UNDESCRIBED), node);
    }
    return { ...parts.all(), json: false };
  })(nodeOf(description));
}
