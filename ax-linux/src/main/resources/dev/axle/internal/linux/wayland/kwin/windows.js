// Runs inside KWin 6 for as long as one Axle process needs it. KWinScript.java calls serve().
// A script cannot be called from outside, so each request arrives as the reply to its call "Next".

const HEARTBEAT_MILLIS = 1000;
// Well below the 25 s after which Qt gives up on a call.
const BEATS_FOR_EACH_CALL = 10;
const WORKSPACE_SIGNALS = ["windowAdded", "windowRemoved", "windowActivated", "currentDesktopChanged",
  "currentActivityChanged", "screensChanged", "virtualScreenGeometryChanged"];
const WINDOW_SIGNALS = ["frameGeometryChanged", "bufferGeometryChanged", "stackingOrderChanged",
  "minimizedChanged", "maximizedChanged", "fullScreenChanged", "captionChanged", "desktopsChanged",
  "hiddenChanged"];
const COVERING_EFFECTS = ["overview", "windowview", "tileseditor", "cube"];

const numbers = new Map();
let lastNumber = 0;
// A global, since the garbage collector would stop a timer that nothing refers to.
const heartbeat = new QTimer();

function numberOf(window) {
  const key = String(window.internalId);
  if (!numbers.has(key)) {
    numbers.set(key, ++lastNumber);
  }
  return numbers.get(key);
}

// A closed window stays in the stack while it fades out.
function liveWindows() {
  return Array.from(workspace.stackingOrder).filter(window => !window.deleted && !window.outline);
}

function box(rect) {
  return [rect.x, rect.y, rect.width, rect.height];
}

function isOnThisDesktop(window) {
  return window.onAllDesktops || window.desktops.some(each => each === workspace.currentDesktop);
}

function isInThisActivity(window) {
  return window.activities.length === 0 || window.activities.includes(workspace.currentActivity);
}

function isMaximized(window) {
  if (window.maximizeMode !== undefined) {
    return Number(window.maximizeMode) !== 0;
  }
  const area = box(workspace.clientArea(KWin.MaximizeArea, window));
  return window.maximizable
    && box(window.frameGeometry).every((value, index) => Math.abs(value - area[index]) < 1);
}

function describe(window) {
  const isPopUp = window.popupWindow || !window.managed;
  const flags = {
    POP_UP: isPopUp,
    SHOWING: !window.hidden && isOnThisDesktop(window) && isInThisActivity(window),
    MINIMIZED: window.minimized,
    MAXIMIZED: !isPopUp && isMaximized(window),
    MODAL: window.modal,
    ACTIVE: window.active,
    SPLASH: window.splash,
    TIP: window.tooltip || window.dndIcon,
    KEPT_ABOVE: window.keepAbove || window.dock || window.notification
      || window.criticalNotification || window.onScreenDisplay || window.inputMethod,
    KEPT_BELOW: window.keepBelow || window.desktopWindow,
    FULL_SCREEN: window.fullScreen,
  };
  return {
    id: numberOf(window),
    pid: Math.max(0, window.pid),
    // KWin numbers the windows that share a title.
    title: window.caption.replace(/ <\d+>\u200e$/, ""),
    buffer: box(window.bufferGeometry),
    client: box(window.clientGeometry),
    frame: box(window.frameGeometry),
    parent: window.transientFor ? numberOf(window.transientFor) : 0,
    x11: String(window).includes("X11Window"),
    flags: Object.keys(flags).filter(name => flags[name]),
  };
}

function outputs() {
  return Array.from(workspace.screens).map(
    screen => ({name: screen.name, box: box(screen.geometry), scale: screen.devicePixelRatio}));
}

function reframe(window, change) {
  const [x, y, width, height] = box(window.frameGeometry);
  window.frameGeometry = Object.assign({x, y, width, height}, change);
}

const queries = {
  outputs: () => [],
  list: () => liveWindows().map(describe),
  at: point => workspace.isEffectActive && COVERING_EFFECTS.some(name => workspace.isEffectActive(name))
    ? []
    : Array.from(workspace.windowAt({x: point.x, y: point.y}, 1)).map(describe),
};

const verbs = {
  activate: window => {
    if (!isInThisActivity(window)) {
      workspace.currentActivity = window.activities[0];
    }
    // KWin may be set to bring the window here instead.
    if (!isOnThisDesktop(window)) {
      workspace.currentDesktop = window.desktops[0];
    }
    window.minimized = false;
    workspace.activeWindow = window;
    workspace.raiseWindow(window);
  },
  raise: window => workspace.raiseWindow(window),
  minimize: window => { window.minimized = true; },
  close: window => window.closeWindow(),
  unmaximize: window => window.setMaximize(false, false),
  leaveFullScreen: window => { window.fullScreen = false; },
  move: (window, to) => reframe(window, {x: to.x, y: to.y}),
  resize: (window, to) => reframe(window, {width: to.width, height: to.height}),
};

function perform(request) {
  if (request.verb in queries) {
    return {windows: queries[request.verb](request), outputs: outputs()};
  }
  liveWindows()
    .filter(window => numberOf(window) === request.id)
    .forEach(window => verbs[request.verb](window, request));
  return {};
}

function serve(axle, plugin) {
  let isChangeNews = false;
  let beats = 0;

  function next(answer) {
    beats = 0;
    callDBus(axle, "/dev/axle/KWin", "dev.axle.KWin", "Next", answer, text => {
      // Axle gives an empty reply to a call that a newer one has replaced.
      if (text) {
        next(JSON.stringify(answerTo(JSON.parse(text))));
      }
    });
  }

  function answerTo(request) {
    isChangeNews = isChangeNews || request.verb === "list";
    try {
      return Object.assign(perform(request), {serial: request.serial});
    } catch (error) {
      return {serial: request.serial, error: String(error)};
    }
  }

  // One notice stands for all changes until Axle has looked again.
  function changed() {
    if (isChangeNews) {
      isChangeNews = false;
      callDBus(axle, "/dev/axle/KWin", "dev.axle.KWin", "Changed");
    }
  }

  function follow(source, names) {
    names.filter(name => source[name]).forEach(name => source[name].connect(changed));
  }

  heartbeat.interval = HEARTBEAT_MILLIS;
  heartbeat.timeout.connect(() => {
    const bus = "org.freedesktop.DBus";
    callDBus(bus, "/org/freedesktop/DBus", bus, "NameHasOwner", axle, isAlive => {
      if (!isAlive) {
        callDBus("org.kde.KWin", "/Scripting", "org.kde.kwin.Scripting", "unloadScript", plugin);
      } else if (++beats >= BEATS_FOR_EACH_CALL) {
        next("");
      }
    });
  });
  heartbeat.start();

  follow(workspace, WORKSPACE_SIGNALS);
  liveWindows().forEach(window => follow(window, WINDOW_SIGNALS));
  workspace.windowAdded.connect(window => follow(window, WINDOW_SIGNALS));
  workspace.windowRemoved.connect(window => numbers.delete(String(window.internalId)));
  next("");
}
