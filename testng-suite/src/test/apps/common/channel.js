// The line to the test: a page posts its log to it and receives commands from it.

let posted = Promise.resolve();

/** Posts one line, after all earlier ones. */
export function log(line) {
  const body = line.replaceAll("\n", "\\n");
  posted = posted.then(() => fetch("/log", { method: "POST", body }));
}

export function value(name, content) {
  log(`${name} = ${content}`);
}

export const launchArguments = new URLSearchParams(location.search).getAll("argument");

/** Answers the command "NAME REST" with commands[NAME](REST), and logs "ready" once it can. */
export function serve(commands) {
  const source = new EventSource("/commands");
  source.addEventListener("open", () => requestAnimationFrame(() => log("ready")), { once: true });
  source.addEventListener("message", ({ data }) => {
    const [name, ...rest] = data.split(" ");
    if (name !== "ping") commands[name](rest.join(" "));
    log(`done ${data}`);
  });
}
