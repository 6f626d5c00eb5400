// A drawing on the bench, moved and enlarged by mouse, fingers or keys.

const MARGIN = 18; // pixels
const CLOSEST = 32;
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

export class Viewer {
  svg = null;
  #zoom = 1; // 1 shows it all
  #centre = [0.5, 0.5]; // the place in the middle of the frame, in shares of the drawing
  #pointers = new Map();

  constructor(frame) {
    this.frame = frame;
    new ResizeObserver(() => this.#place()).observe(frame);
    frame.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    frame.addEventListener("keydown", (event) => this.#key(event));
    frame.addEventListener("dblclick", (event) => this.enlarge(event.shiftKey ? 0.5 : 2, event));
    frame.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      frame.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, event);
    });
    frame.addEventListener("pointermove", (event) => this.#drag(event));
    frame.addEventListener("lostpointercapture", (event) => this.#pointers.delete(event.pointerId));
  }

  /** Another drawing in the same place, or none. */
  show(text) {
    this.svg = text ? document.adoptNode(new DOMParser().parseFromString(text, "image/svg+xml").documentElement) : null;
    this.frame.replaceChildren(this.svg ?? "");
    if (!this.svg) return;
    // As a title it would pop up under the pointer.
    const title = this.svg.querySelector("title");
    this.svg.setAttribute("role", "img");
    this.svg.setAttribute("aria-label", title?.textContent ?? "");
    title?.remove();
    for (const pen of this.svg.querySelectorAll("[stroke-width]")) {
      pen.style.setProperty("--pen", `${pen.getAttribute("stroke-width")}px`);
    }
    this.#place();
  }

  /** The millimetres of a picture that fills the frame with lettering of a readable size. */
  get room() {
    const { clientWidth, clientHeight } = this.frame.parentNode;
    const pixels = clamp(Math.min(clientWidth, clientHeight) / 110, 3.6, 6);
    const width = clientWidth > 600 ? clientWidth - 56 : clientWidth; // clear of the zoom buttons
    return [width, clientHeight].map((side) => Math.round((side - 2 * MARGIN) / pixels));
  }

  fit() {
    this.#zoom = 1;
    this.#centre = [0.5, 0.5];
    this.#place();
  }

  /** If none of the marks is in sight, moves to the smallest, which says best where they belong. */
  reveal(marks) {
    const frame = this.frame.getBoundingClientRect();
    const boxes = marks.map((mark) => mark.getBoundingClientRect());
    const inSight = (b) => b.right > frame.left && b.left < frame.right && b.bottom > frame.top && b.top < frame.bottom;
    if (!boxes.length || !frame.width || boxes.some(inSight)) return;
    const [box] = boxes.sort((a, b) => a.width + a.height - b.width - b.height);
    this.#move((frame.left + frame.right - box.left - box.right) / 2, (frame.top + frame.bottom - box.top - box.bottom) / 2);
  }

  /** What lies under the pointer stays there. */
  enlarge(factor, pointer = null) {
    const { x, y, width, height } = this.frame.getBoundingClientRect();
    const off = pointer ? [pointer.clientX - x - width / 2, pointer.clientY - y - height / 2] : [0, 0];
    const zoom = clamp(this.#zoom * factor, 1, CLOSEST);
    const shift = off.map((pixels) => pixels * (1 - zoom / this.#zoom));
    this.#zoom = zoom;
    if (zoom === 1) this.fit();
    else this.#move(...shift);
  }

  #size() {
    const { width, height } = this.svg.viewBox.baseVal;
    const room = [this.frame.clientWidth, this.frame.clientHeight].map((pixels) => Math.max(1, pixels - 2 * MARGIN));
    const scale = this.#zoom * Math.min(room[0] / width, room[1] / height);
    return [width * scale, height * scale];
  }

  #move(...pixels) {
    if (!this.svg) return;
    this.#centre = this.#size().map((size, axis) => clamp(this.#centre[axis] - pixels[axis] / size, 0, 1));
    this.#place();
  }

  #place() {
    if (!this.svg) return;
    const [width, height] = this.#size();
    const left = Math.round(this.frame.clientWidth / 2 - this.#centre[0] * width);
    const top = Math.round(this.frame.clientHeight / 2 - this.#centre[1] * height);
    for (const [name, pixels] of Object.entries({ width, height, left, top })) this.svg.style[name] = `${pixels}px`;
    // Lines grow less than the drawing, or they would hide what one looks for.
    this.frame.style.setProperty("--fine", Math.min(1, (1.5 / this.#zoom) ** 0.7));
  }

  #wheel(event) {
    event.preventDefault();
    // A pinch on a touchpad comes as a wheel with the control key, in much smaller turns.
    const turn = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 5 : 1);
    this.enlarge(2 ** (-clamp(turn, -150, 150) / 300), event);
  }

  #drag(event) {
    const before = this.#pointers.get(event.pointerId);
    if (!before) return;
    this.#pointers.set(event.pointerId, event);
    const other = [...this.#pointers.values()].find((pointer) => pointer !== event);
    const apart = ({ clientX, clientY }) => Math.hypot(clientX - other.clientX, clientY - other.clientY) || 1;
    if (other) this.enlarge(apart(event) / apart(before), other);
    else this.#move(event.clientX - before.clientX, event.clientY - before.clientY);
  }

  #key(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) this.#move(...ARROWS[event.key].map((way) => 60 * way));
    else if ("+=".includes(event.key)) this.enlarge(1.5);
    else if (event.key === "-") this.enlarge(1 / 1.5);
    else if (event.key === "0") this.fit();
    else return;
    event.preventDefault();
  }
}
