"use strict";

const list = document.getElementById("steps");
const steps = [...list.querySelectorAll("button")];

/** Shows a step's picture, and marks the notifications from its start to the next one's. */
function choose(chosen) {
  for (const step of steps) {
    const current = step === chosen;
    if (current) step.setAttribute("aria-current", "true");
    else step.removeAttribute("aria-current");
    step.tabIndex = current ? 0 : -1;
    document.getElementById("scene-" + step.dataset.scene).hidden = !current;
  }
  const from = Number(chosen.dataset.from);
  const until = Number(steps[steps.indexOf(chosen) + 1]?.dataset.from ?? Infinity);
  for (const pane of document.querySelectorAll(".heard div")) {
    for (const row of pane.querySelectorAll("tbody tr")) {
      row.classList.toggle("during", from <= Number(row.dataset.at) && Number(row.dataset.at) < until);
    }
    pane.scrollTop = pane.querySelector(".during")?.offsetTop ?? pane.scrollHeight;
  }
}

list.addEventListener("click", (event) => {
  const step = event.target.closest("button");
  if (step) choose(step);
});

list.addEventListener("keydown", (event) => {
  const at = steps.indexOf(document.activeElement);
  const next = steps[{ ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: steps.length - 1 }[event.key]];
  if (next) {
    event.preventDefault();
    choose(next);
    next.focus();
  }
});

for (const tree of document.querySelectorAll(".tree")) {
  const [all, filter] = tree.querySelectorAll("input");
  const show = () => {
    const wanted = filter.value.toLowerCase();
    for (const line of tree.querySelectorAll("pre span")) {
      // A filter also finds what is not showing: that is often why a step failed.
      line.hidden = wanted ? !line.textContent.toLowerCase().includes(wanted) : !all.checked && line.className === "faint";
    }
  };
  tree.addEventListener("input", show);
  show();
}

for (const output of document.querySelectorAll(".output pre")) output.scrollTop = output.scrollHeight;

// Start on the last step if it failed with a target to show, and otherwise on the end.
const last = steps.at(-2);
const showsTarget = last?.classList.contains("failed") && document.querySelector(`#scene-${last.dataset.scene} .outline`);
choose(showsTarget ? last : steps.at(-1));
list.scrollTop = list.scrollHeight;
