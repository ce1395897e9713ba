// Starts the .NET runtime from the gzipped files in this page. A page opened from disk may fetch nothing, so scripts are
// imported from blobs, and the runtime is handed the rest.
async function startLibrary() {
  const packed = JSON.parse(document.getElementById("runtime").textContent);
  const files = new Map(
    await Promise.all(Object.entries(packed).map(async ([name, text]) => [name, await unpack(text)])),
  );

  function unpack(text) {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }

  // The scripts resolve names against their own address, and a blob's is no use for that.
  function scriptAddress(name) {
    const page = JSON.stringify(location.href.split("#")[0]);
    const source = new TextDecoder().decode(files.get(name)).replaceAll("import.meta.url", () => page);
    return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  }

  const response = (name) => new Response(files.get(name), { headers: { "content-type": "application/wasm" } });
  const { dotnet } = await import(scriptAddress("dotnet.js"));
  const runtime = await dotnet
    .withResourceLoader((kind, name) => (kind === "dotnetjs" ? scriptAddress(name) : Promise.resolve(response(name))))
    .create();
  return (await runtime.getAssemblyExports("Playground")).SecurityGames.Playground.Exports;
}
