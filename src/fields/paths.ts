export const USER_DATA_PREFIX = 'user_data.';

export function isUserDataPath(name: string): boolean {
  return name.startsWith(USER_DATA_PREFIX) && name.length > USER_DATA_PREFIX.length;
}
