import type { Deployment, StatefulSet } from "kubernetes-types/apps/v1";
import type { Service } from "kubernetes-types/core/v1";
import type { StorageClass } from "kubernetes-types/storage/v1";

export type Manifest = Deployment | StatefulSet | Service | StorageClass;
