// The files that the planner has chosen, and the roles that they gave to columns.

/** A file that is dropped beside the boxes is taken for the fleet if its name says so. */
const FLEET_NAME = /fleet|vehicle|vans?\b|truck|fahrzeug|flotte|flota/i;

export class Uploads {
  /** @type {Map<string, File>} By the field of POST /read. */
  files = new Map();
  /** @type {Record<string, Map<string, string>>} For each sheet, ROLE or ROLE:UNIT by heading. */
  roles = { stops: new Map(), fleet: new Map() };
  /** @type {WeakMap<File, Promise<ArrayBuffer>>} Read at once, since a browser refuses a file that was saved again. */
  #contents = new WeakMap();

  /**
   * A new version of the same file keeps its columns' roles.
   * @param {string} field
   * @param {File | undefined} file
   */
  set(field, file) {
    if (file?.name !== this.files.get(field)?.name) this.roles[field]?.clear();
    if (file) {
      this.files.set(field, file);
      this.#contents.set(file, file.arrayBuffer());
    } else {
      this.files.delete(field);
    }
  }

  /** @param {File[]} files */
  sort(files) {
    const fleet = files.find((file) => FLEET_NAME.test(file.name));
    const [stops, other] = files.filter((file) => file !== fleet).sort((one, next) => next.size - one.size);
    if (stops) this.set("stops", stops);
    if (fleet ?? other) this.set("fleet", fleet ?? other);
  }

  clear() {
    for (const field of this.files.keys()) this.set(field, undefined);
  }

  /** @param {FormData} form The other options, to which the files and the roles are added. */
  async addTo(form) {
    for (const [field, file] of this.files)
      form.set(field, new Blob([(await this.#contents.get(file)) ?? file]), file.name);
    for (const [heading, role] of this.roles.stops) form.append("column", `${role}=${heading}`);
    for (const [heading, role] of this.roles.fleet) form.append("fleet-column", `${role}=${heading}`);
    return form;
  }
}
