import type { Deployment, StatefulSet } from "kubernetes-types/apps/v1.js";
import type { Service } from "kubernetes-types/core/v1.js";
import type { StorageClass } from "kubernetes-types/storage/v1.js";

export type Manifest = Deployment | StatefulSet | Service | StorageClass;
