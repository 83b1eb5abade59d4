/**
 * Things that are joined into groups, two at a time.
 * @template Member
 */
export class Groups {
  /** @type {Map<Member, Member>} */
  #parents = new Map();

  /**
   * The one member that stands for the whole group.
   * @param {Member} member
   * @returns {Member}
   */
  leader(member) {
    const parent = this.#parents.get(member);
    if (parent === undefined) return member;
    const leader = this.leader(parent);
    this.#parents.set(member, leader);
    return leader;
  }

  /**
   * @param {Member[]} members
   * @returns {void}
   */
  join(members) {
    const [first, ...others] = new Set(members.map((member) => this.leader(member)));
    for (const other of others) this.#parents.set(other, /** @type {Member} */ (first));
  }
}
