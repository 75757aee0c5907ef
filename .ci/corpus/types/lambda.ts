export type { APIGatewayProxyEventV2 } from "aws-lambda";
