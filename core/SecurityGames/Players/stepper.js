// Drives each player. Its frames are in the page, unless `frameAt` is given to make each one when it is needed.
function startPlayer(player, frameAt) {
  const stage = player.querySelector(".frames");
  const frames = [...stage.children];
  const slider = player.querySelector(".place");
  const decimals = player.querySelector(".decimals");
  const last = Number(slider.max);
  const stops = player.dataset.stops.split(" ").map(Number);
  const exact = new WeakMap();

  function spellNumbers() {
    const walker = document.createTreeWalker(stage, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode()); ) {
      if (!exact.has(node)) exact.set(node, node.data);
      const asDecimal = (_, top, bottom) => Number((top / bottom).toPrecision(3));
      node.data = decimals?.checked ? exact.get(node).replace(/(\d+)\/(\d+)/g, asDecimal) : exact.get(node);
    }
  }

  function show(wanted) {
    const shown = Math.max(0, Math.min(last, wanted));
    slider.value = shown;
    if (frameAt) {
      stage.innerHTML = frameAt(shown);
      spellNumbers();
    }
    frames.forEach((frame, index) => (frame.hidden = index !== shown));
    // A disabled button would lose the focus, and the arrow keys with it.
    for (const button of player.querySelectorAll("button"))
      button.setAttribute("aria-disabled", shown === (button.className.endsWith("back") ? 0 : last));
  }

  function move(by, isWhole) {
    const here = slider.valueAsNumber;
    const stop = by > 0 ? stops.find((index) => index > here) : stops.findLast((index) => index < here);
    show(isWhole ? (stop ?? here) : here + by);
  }

  for (const button of player.querySelectorAll("button")) {
    const by = button.className.endsWith("back") ? -1 : 1;
    button.addEventListener("click", () => move(by, button.className.startsWith("whole")));
  }
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  decimals?.addEventListener("change", spellNumbers);
  player.addEventListener("key", ({ detail: { key, shiftKey } }) => {
    if (key.startsWith("Arrow")) move(key === "ArrowLeft" ? -1 : 1, shiftKey);
    else decimals?.click();
  });
  show(0);
}

document.querySelectorAll(".stepper").forEach((player) => startPlayer(player));

// The keys drive the player that has the focus or, failing that, the first one in view.
document.addEventListener("keydown", (event) => {
  const isOurs = ["ArrowLeft", "ArrowRight", "d", "D"].includes(event.key);
  const isTyping = event.target.matches("input[type=text], input[type=radio], .comb input");
  if (!isOurs || isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
  const inView = [...document.querySelectorAll(".stepper")].filter((player) => {
    const box = player.getBoundingClientRect();
    return box.bottom > 0 && box.top < innerHeight;
  });
  const player = inView.find((candidate) => candidate.contains(document.activeElement)) ?? inView[0];
  if (!player) return;
  event.preventDefault();
  player.dispatchEvent(new CustomEvent("key", { detail: event }));
});
