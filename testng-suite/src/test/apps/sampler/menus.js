// Menus after the ARIA menu pattern. An entry is a title, or { title, role, checked, entries }.
import { log, value } from "/common/channel.js";

function closeMenus(within = document) {
  for (const menu of within.querySelectorAll("[role=menu]")) menu.hidden = true;
  for (const item of within.querySelectorAll("[aria-haspopup]")) item.ariaExpanded = "false";
}

function open(menu) {
  menu.hidden = false;
  menu.querySelector("[role^=menuitem]").focus();
}

function choose(item) {
  if (item.ariaHasPopup) {
    closeMenus(item.closest("[role=menu], [role=menubar]"));
    item.ariaExpanded = "true";
    open(item.nextElementSibling);
    return;
  }
  if (item.role === "menuitemcheckbox") {
    item.ariaChecked = String(item.ariaChecked !== "true");
    value(item.textContent, item.ariaChecked);
  } else if (item.role === "menuitemradio") {
    for (const other of document.querySelectorAll("[role=menuitemradio]")) other.ariaChecked = String(other === item);
    value("Spacing", item.textContent);
  } else {
    log(`${item.textContent} chosen`);
  }
  closeMenus();
}

function buildMenu(title, entries) {
  const menu = Object.assign(document.createElement("div"), { role: "menu", ariaLabel: title, hidden: true });
  fillMenu(menu, entries);
  return menu;
}

export function fillMenu(menu, entries) {
  for (const entry of entries) {
    const { title = entry, role = "menuitem", checked = null, entries: nested } = entry;
    const holder = Object.assign(document.createElement("div"), { role: "none" });
    const item = Object.assign(document.createElement("div"), { role, textContent: title, tabIndex: 0 });
    item.ariaChecked = checked;
    item.addEventListener("click", () => choose(item));
    item.addEventListener("keydown", ({ key }) => key === "Enter" && choose(item));
    holder.append(item);
    if (nested) {
      Object.assign(item, { ariaHasPopup: "menu", ariaExpanded: "false" });
      holder.append(buildMenu(title, nested));
    }
    menu.append(holder);
  }
}

export function attachContextMenu(target, entries) {
  const menu = buildMenu(target.textContent, entries);
  document.body.append(menu);
  target.addEventListener("contextmenu", (event) => {
    event.preventDefault();
    Object.assign(menu.style, { left: `${event.pageX + 2}px`, top: `${event.pageY + 2}px` });
    open(menu);
    log(`${target.textContent} menu opened`);
  });
}

document.addEventListener("keydown", ({ key }) => key === "Escape" && closeMenus());
document.addEventListener("mousedown", ({ target }) => target.closest("[role^=menu]") || closeMenus());
