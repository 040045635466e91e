/** Tells the compiler's own attributes from procedural macros, which are never run and so could do anything. */
import { attributeWords } from '../expand/attributes';
import type { Attribute } from '../syntax/ast';

const BUILT_IN_ATTRIBUTES = new Set(
  `align alloc_error_handler allow allow_internal_unsafe allow_internal_unstable automatically_derived bench cfg cfg_attr
  cfg_eval cold collapse_debuginfo const_trait coverage debugger_visualizer default_lib_allocator deny deprecated derive
  derive_const doc expect export_name feature ffi_const ffi_pure forbid fundamental global_allocator ignore inline
  instruction_set lang link link_name link_ordinal link_section linkage macro_export macro_use marker must_not_suspend
  must_use naked no_implicit_prelude no_link no_mangle non_exhaustive optimize panic_handler path prelude_import
  proc_macro proc_macro_attribute proc_macro_derive repr sanitize should_panic stable target_feature test thread_local
  track_caller unsafe unstable unstable_feature_bound used warn`.split(/\s+/),
);
const TOOL_ATTRIBUTE = /^(rustc_\w+$|(rustfmt|clippy|diagnostic|miri|rust_analyzer|rustc)::)/;
const BUILT_IN_DERIVES = new Set('Clone Copy Debug Default Eq Hash Ord PartialEq PartialOrd'.split(' '));

/** Widely used attribute macros that, like a derive, leave a type's variants and fields as they are written. */
const DERIVE_LIKE = /(^|::)(derive_where|pin_project|serde_as|skip_serializing_none)$/;

export interface ProceduralMacro {
  /** As in `#[derive(Serialize)]`. */
  readonly written: string;
  /** An attribute macro replaces its item, where a derive only adds others. */
  readonly replacesItem: boolean;
}

/** Macros that want to be safe from shadowing write `#[derive]` as `#[::core::prelude::v1::derive]`. */
export function withShortPath(attribute: Attribute): Attribute {
  if (!attribute.path.includes('::')) return attribute;
  const path = /^(?:::)?(?:core|std)::prelude::\w+::(\w+)$/.exec(attribute.path)?.[1];
  return path === undefined ? attribute : { ...attribute, path };
}

/** The last segment of each derived trait. */
export function derivedTraits(attributes: readonly Attribute[]): string[] {
  return [...attributeWords(attributes, 'derive'), ...attributeWords(attributes, 'derive_const')].map((path) =>
    path.slice(path.lastIndexOf(':') + 1),
  );
}

export function proceduralMacroAmong(attributes: readonly Attribute[]): ProceduralMacro | undefined {
  let derive: string | undefined;
  for (const attribute of attributes) {
    const { path } = attribute;
    const custom = path === 'derive' && derivedTraits([attribute]).find((name) => !BUILT_IN_DERIVES.has(name));
    if (custom || DERIVE_LIKE.test(path)) {
      derive ??= custom ? `#[derive(${custom})]` : `#[${path}]`;
      continue;
    }
    // After a custom derive, a plain name such as `serde` is one of its helpers.
    const isHelper = derive !== undefined && !path.includes('::');
    if (!isHelper && !BUILT_IN_ATTRIBUTES.has(path) && !TOOL_ATTRIBUTE.test(path)) {
      return { written: `#[${path}]`, replacesItem: true };
    }
  }
  return derive === undefined ? undefined : { written: derive, replacesItem: false };
}

/** Widely used attribute macros that leave a function's signature as it is written. */
const KEEPS_SIGNATURE = /(^|::)(instrument|wasm_bindgen|pyfunction|no_panic|multiversion|cached)$/;

/** The attribute macro that may rewrite a function's signature, as one that makes it return a reference does. */
export function macroOverSignature(attributes: readonly Attribute[]): string | undefined {
  const macro = proceduralMacroAmong(attributes.filter(({ path }) => !KEEPS_SIGNATURE.test(path)));
  return macro?.replacesItem ? macro.written : undefined;
}
