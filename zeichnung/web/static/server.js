// Questions to the server.

import { language, say } from "./words.js";

/** Never throws: a failure is an answer with `problems`, and `offline` if there was none at all. */
export async function ask(route, question) {
  const json = { method: "POST", headers: { "Content-Type": "application/json" } };
  let request = {};
  if (question instanceof Blob) request = { method: "POST", body: question };
  else if (question) request = { ...json, body: JSON.stringify({ ...question, lang: language() }) };
  try {
    const answer = await (await fetch(route, request)).json();
    return answer.problems ? { ...answer, problems: answer.problems[language()] } : answer;
  } catch {
    return { problems: [{ text: say("offline"), keys: [] }], offline: true };
  }
}

/**
 * Questions of one sort, each of which outdates those before it. At most `lanes` are under way; of those
 * that come meanwhile only the last is sent. An answer is dropped if a newer one has been heard.
 */
export class Channel {
  #asked = 0;
  #heard = 0;
  #underWay = 0;
  #waiting = null;
  #timer = 0;

  /** `hear` gets the answer, its question, and whether that is the newest one. */
  constructor(route, lanes, hear) {
    Object.assign(this, { route, lanes, hear });
  }

  ask(question, delay = 0) {
    const ticket = ++this.#asked;
    this.#cancel();
    this.#timer = setTimeout(() => {
      this.#waiting = { question, ticket };
      this.#send();
    }, delay);
  }

  /** Nothing asked so far will be heard. */
  forget() {
    this.#cancel();
    this.#heard = this.#asked;
  }

  #cancel() {
    clearTimeout(this.#timer);
    this.#waiting = null;
  }

  async #send() {
    if (!this.#waiting || this.#underWay >= this.lanes) return;
    const { question, ticket } = this.#waiting;
    this.#waiting = null;
    this.#underWay++;
    const answer = await ask(this.route, question);
    this.#underWay--;
    this.#send();
    if (ticket <= this.#heard) return;
    this.#heard = ticket;
    this.hear(answer, question, ticket === this.#asked);
  }
}
