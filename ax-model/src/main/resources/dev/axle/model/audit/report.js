"use strict";

const marked = document.querySelectorAll("[data-number]");

/** Marks one finding's card and its outline. */
function choose(event) {
  const number = event.target.closest("[data-number]")?.dataset.number;
  if (number) marked.forEach((each) => each.classList.toggle("chosen", each.dataset.number === number));
}

document.addEventListener("focusin", choose);
document.addEventListener("click", choose);
