for (const player of document.querySelectorAll(".stepper")) {
  const frames = player.querySelectorAll(".frame");
  const slider = player.querySelector("input");
  const back = player.querySelector(".back");
  const next = player.querySelector(".next");

  const show = (wanted) => {
    const shown = Math.max(0, Math.min(frames.length - 1, wanted));
    frames.forEach((frame, index) => (frame.hidden = index !== shown));
    slider.value = shown;
    // A disabled button would lose the focus, and the arrow keys with it.
    back.setAttribute("aria-disabled", shown === 0);
    next.setAttribute("aria-disabled", shown === frames.length - 1);
  };
  const move = (by) => show(slider.valueAsNumber + by);

  back.addEventListener("click", () => move(-1));
  next.addEventListener("click", () => move(1));
  slider.addEventListener("input", () => move(0));
  player.addEventListener("step", (event) => move(event.detail));
  show(0);
}

// The arrow keys drive the player that has the focus or, failing that, the first one in view.
document.addEventListener("keydown", (event) => {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
  const inView = [...document.querySelectorAll(".stepper")].filter((player) => {
    const box = player.getBoundingClientRect();
    return box.bottom > 0 && box.top < innerHeight;
  });
  const player = inView.find((candidate) => candidate.contains(document.activeElement)) ?? inView[0];
  if (!player) return;
  event.preventDefault();
  player.dispatchEvent(new CustomEvent("step", { detail: by }));
});
