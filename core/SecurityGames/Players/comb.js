// Moves a comb's teeth, and shows the slot that its offset lies in.
function startComb(comb) {
  const drawing = comb.querySelector("svg");
  const slider = comb.querySelector("input");
  const slots = [...comb.querySelectorAll(".slot")];
  const ends = slots.map((slot) => Number(slot.dataset.to));
  const unit = Number(comb.dataset.unit);
  let current = 0;

  function show(offset) {
    current = ends.findIndex((end) => offset < end);
    const hit = slots[current].dataset.targets.split(" ");
    slider.value = offset;
    comb.querySelector("output").textContent = offset.toFixed(3);
    comb.querySelector(".teeth").setAttribute("transform", `translate(${offset * unit})`);
    slots.forEach((slot, index) => (slot.hidden = index !== current));
    for (const interval of comb.querySelectorAll(".interval"))
      interval.classList.toggle("hit", hit.includes(interval.dataset.target));
  }

  function showSlot(by) {
    const index = (current + by + slots.length) % slots.length;
    show(((ends[index - 1] ?? 0) + ends[index]) / 2);
  }

  // The teeth are a unit apart, so whichever one is dragged gives the offset.
  function drag(event) {
    const { x } = new DOMPoint(event.clientX, event.clientY).matrixTransform(drawing.getScreenCTM().inverse());
    if (event.buttons === 1) show(Math.max(0, x / unit) % 1);
  }

  drawing.addEventListener("pointerdown", drag);
  drawing.addEventListener("pointermove", drag);
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  comb.querySelector(".back").addEventListener("click", () => showSlot(-1));
  comb.querySelector(".next").addEventListener("click", () => showSlot(1));
  showSlot(0);
}

document.querySelectorAll(".comb").forEach(startComb);
