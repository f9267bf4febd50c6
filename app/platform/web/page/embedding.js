/** What changes when the page is a frame in somebody else's, or is inside an app that has its own browser. */
const embedding = {
  framed: window !== window.parent,
  inWeChat: navigator.userAgent.includes("MicroMessenger"),
  /** Whether keys, the wheel and swipes are the page's. In a frame they are the host's until the user comes in. */
  engaged: window === window.parent,

  /** @param {boolean} engaged */
  engage(engaged) {
    this.engaged = engaged || !this.framed;
    document.documentElement.classList.toggle("guest", !this.engaged);
  },

  /**
   * An iframe that shows only the lesson of this link.
   * @param {string} link @param {string} title
   */
  code(link, title) {
    const frame = document.createElement("iframe");
    const attributes = { src: link.replace("#", "#embed=1&"), title, width: "800", height: "560",
                         style: "max-width: 100%; border: 1px solid #ccc", allow: "fullscreen; clipboard-read; clipboard-write" };
    for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
    return frame.outerHTML;
  },

  /** A download or a print has been asked for. The page cannot tell whether its host let it through. */
  offerTab() {
    if (!this.framed && !this.inWeChat) return;
    element("offer-text").textContent = say(this.inWeChat ? "web.in_wechat" : "web.maybe_blocked");
    element("offer-close").textContent = say("web.close");
    Object.assign(element("offer-link"), { textContent: say("web.open_tab"), hidden: this.inWeChat });
    element("offer").hidden = false;
    // The link needs the program, which is in the middle of a frame.
    setTimeout(() => element("offer-link").setAttribute("href", address.link(program.address())));
  },

  listen() {
    this.engage(false);
    addEventListener("focusin", () => this.engage(true));
    addEventListener("blur", () => this.engage(false));
    element("offer-close").onclick = () => element("offer").hidden = true;
  },
};
