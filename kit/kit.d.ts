// What scripts/pack/package.js supplies when it bundles the kit.

/** crates/kit, which describes each method. */
declare module "build:compiler" {
  export function initSync(options: { module: Uint8Array }): void;
  export class Compiler {
    folder(folder: string): void;
    add(name: string, bytes: Uint8Array): void;
    compile(outline: string): string[];
    paths(): string[];
    bytes(index: number): Uint8Array;
    free(): void;
  }
}
