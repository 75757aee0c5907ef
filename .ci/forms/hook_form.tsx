// The resolver takes its types from this optional peer dependency.
import type {} from "@standard-schema/spec";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useForm } from "react-hook-form";
import { blank, NAMES, type Props, signUp } from "./sign_up.ts";

export function HookForm({ onSignUp }: Props) {
  const { register, handleSubmit, formState: { errors } } = useForm({
    defaultValues: blank,
    resolver: standardSchemaResolver(signUp),
  });
  return (
    <form onSubmit={handleSubmit((data) => onSignUp(data))}>
      {NAMES.map((name) => (
        <p key={name}>
          <input {...register(name)} />
          <output name={name}>{errors[name]?.message}</output>
        </p>
      ))}
    </form>
  );
}
