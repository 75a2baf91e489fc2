/** Defined by the glue scripts that wasm-bindgen generates. */
declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(): WebAssembly.Exports;
  work(project: string, job: string, language: string, progress: (done: number) => void): Promise<string | undefined>;
};
