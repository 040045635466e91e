export const EDITIONS = [2015, 2018, 2021, 2024] as const;

export type Edition = (typeof EDITIONS)[number];
