export const MOST_ITEMS = 9;
