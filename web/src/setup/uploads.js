// The files that the planner has chosen, and the roles that they gave to columns.

/** A file that is dropped beside the boxes is taken for the fleet if its name says so. */
const FLEET_NAME = /fleet|vehicle|vans?\b|truck|fahrzeug|flotte|flota/i;

export class Uploads {
  /** @type {Map<string, File>} By the field of POST /read. */
  files = new Map();
  /** @type {Record<string, Map<string, string>>} For each sheet, ROLE or ROLE:UNIT by heading. */
  roles = { stops: new Map(), fleet: new Map() };

  /**
   * @param {string} field
   * @param {File | undefined} file
   */
  set(field, file) {
    if (file) this.files.set(field, file);
    else this.files.delete(field);
    this.roles[field]?.clear();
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
  addTo(form) {
    for (const [field, file] of this.files) form.set(field, file);
    for (const [heading, role] of this.roles.stops) form.append("column", `${role}=${heading}`);
    for (const [heading, role] of this.roles.fleet) form.append("fleet-column", `${role}=${heading}`);
    return form;
  }
}
