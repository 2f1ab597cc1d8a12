import { describeInstall, findPackage, type InstalledPackage } from '../system/packages.ts';
import { UserError } from '../system/user-error.ts';
import { describeUntried } from './check-versions.ts';

/**
 * Stops unless the project has a package that its framework needs.
 * @param majors The versions that were tried. A later one gets a notice, and an earlier one stops.
 * @param framework Its name for people, such as `Vue`.
 */
export async function requirePackage(
  root: string,
  name: string,
  majors: { oldest: number; newest: number },
  framework: string,
): Promise<InstalledPackage & { notices: string[] }> {
  const found = findPackage(root, name);
  if (found && found.major >= majors.oldest)
    return { ...found, notices: describeUntried(name, found.version, majors) };
  throw new UserError(
    found
      ? `${framework} stories need ${name} ${majors.oldest} or later, but this project has ${found.version}. Upgrade it with: ${await describeInstall(root, `${name}@${majors.oldest}`)}`
      : `${framework} stories need ${name}, which is not installed. Install it with: ${await describeInstall(root, name)}`,
  );
}
