/** A content type without its parameters, in lower case. */
export const bareMediaType = (type: string): string => type.split(';', 1)[0]!.trim().toLowerCase();
