"use strict";

const byId = (id) => document.getElementById(id);
const tree = byId("tree");
const filter = byId("filter");
const picture = document.querySelector(".picture");

// The tree is a flat list of rows, each parent before its children.
const nodes = [];
const nodeOfRow = new Map();
for (const row of tree.children) {
  const level = Number(row.getAttribute("aria-level"));
  let parent = nodes.at(-1);
  while (parent && parent.level >= level) parent = parent.parent;
  const [left, top, width, height] = (row.dataset.place.match(/[\d.]+/g) ?? []).map(Number);
  const node = { row, level, parent, left, top, width, height, layer: Number(row.dataset.layer), open: true };
  if (parent) parent.hasChildren = true;
  nodes.push(node);
  nodeOfRow.set(row, node);
}
let chosen = nodes[0];
let matches = [];

function layOut() {
  for (const node of nodes) {
    const isFolded = node.parent && (node.parent.row.hidden || !node.parent.open);
    node.row.hidden = Boolean(isFolded || node.filteredOut);
    if (node.hasChildren) node.row.setAttribute("aria-expanded", node.open);
  }
}

function applyFilter() {
  const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  matches = nodes.filter((node) => {
    const facts = JSON.parse(node.row.dataset.facts);
    const text = [node.row.textContent, facts.value, facts.identifier, facts.title_ui_element].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
  nodes.forEach((node) => (node.filteredOut = true));
  for (const match of matches) {
    for (let node = match; node && node.filteredOut; node = node.parent) {
      node.filteredOut = false;
      if (words.length) node.open = true;
    }
  }
  byId("count").textContent = words.length ? `${matches.length} of ${nodes.length} elements match` : "";
  layOut();
  if (words.length && matches.length) choose(matches[0]);
}

function outline(box, node) {
  if (box) {
    box.hidden = !node?.row.dataset.place;
    box.style.cssText = node?.row.dataset.place ?? "";
  }
}

function showDetails(node) {
  const data = node.row.dataset;
  byId("chosen").textContent = node.row.textContent;
  for (const form of ["selector", "kotlin", "java"]) byId(form).textContent = data[form];
  document.querySelectorAll("[data-copies]").forEach((button) => (button.textContent = "Copy"));
  byId("facts").replaceChildren();
  for (const [name, value] of Object.entries(JSON.parse(data.facts))) {
    const row = byId("facts").insertRow();
    row.append(Object.assign(document.createElement("th"), { scope: "row", textContent: name }));
    row.insertCell().textContent = value;
  }
}

function choose(node) {
  chosen.row.removeAttribute("tabindex");
  chosen.row.removeAttribute("aria-selected");
  chosen = node;
  node.row.tabIndex = 0;
  node.row.setAttribute("aria-selected", true);
  node.row.scrollIntoView({ block: "nearest" });
  outline(byId("outline"), node);
  showDetails(node);
}

function goTo(node) {
  if (!node) return;
  if (node.filteredOut) {
    filter.value = "";
    applyFilter();
  }
  for (let up = node.parent; up; up = up.parent) up.open = true;
  layOut();
  choose(node);
  node.row.focus();
}

function fold(node, open) {
  node.open = open;
  layOut();
}

function nodeAt(event) {
  const frame = picture.getBoundingClientRect();
  const x = (100 * (event.clientX - frame.left)) / frame.width;
  const y = (100 * (event.clientY - frame.top)) / frame.height;
  return nodes
    .filter((node) => x >= node.left && x < node.left + node.width && y >= node.top && y < node.top + node.height)
    .reduce((front, node) => (front && front.layer > node.layer ? front : node), undefined);
}

tree.addEventListener("keydown", (event) => {
  const shown = nodes.filter((node) => !node.row.hidden);
  const at = shown.indexOf(chosen);
  const moves = {
    ArrowDown: () => goTo(shown[at + 1]),
    ArrowUp: () => goTo(shown[at - 1]),
    Home: () => goTo(shown[0]),
    End: () => goTo(shown.at(-1)),
    ArrowRight: () => chosen.hasChildren && (chosen.open ? goTo(shown[at + 1]) : fold(chosen, true)),
    ArrowLeft: () => (chosen.hasChildren && chosen.open ? fold(chosen, false) : goTo(chosen.parent)),
  };
  if (Object.hasOwn(moves, event.key) && !event.altKey) {
    event.preventDefault();
    moves[event.key]();
  }
});
tree.addEventListener("click", (event) => {
  const node = nodeOfRow.get(event.target.closest("li"));
  goTo(node);
  if (node && event.target.matches("i")) fold(node, !node.open);
});
tree.addEventListener("mouseover", (event) => outline(byId("hover"), nodeOfRow.get(event.target.closest("li"))));
tree.addEventListener("mouseleave", () => outline(byId("hover")));

picture?.addEventListener("click", (event) => goTo(nodeAt(event)));
picture?.addEventListener("mousemove", (event) => outline(byId("hover"), nodeAt(event)));
picture?.addEventListener("mouseleave", () => outline(byId("hover")));

filter.addEventListener("input", applyFilter);
filter.addEventListener("keydown", (event) => {
  if ((event.key === "Enter" || event.key === "ArrowDown") && !chosen.filteredOut) {
    event.preventDefault();
    goTo(chosen);
  }
});
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== filter) {
    event.preventDefault();
    filter.select();
  }
});

for (const button of document.querySelectorAll("[data-copies]")) {
  button.addEventListener("click", async () => {
    // Selected text can still be copied by hand where the clipboard is out of reach.
    const code = byId(button.dataset.copies);
    getSelection().selectAllChildren(code);
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = "Copied";
  });
}

layOut();
choose(chosen);
