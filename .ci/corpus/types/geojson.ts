export type { GeoJSON } from "geojson";
