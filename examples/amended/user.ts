export interface User {
  name: string;
  email?: string;
  address: { city: string; zip: string } | null;
  shifts: { from: number; to: number }[];
}
