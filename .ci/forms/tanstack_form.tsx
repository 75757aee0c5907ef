import { useForm } from "@tanstack/react-form";
import { blank, NAMES, type Props, signUp } from "./sign_up.ts";

export function TanStackForm({ onSignUp }: Props) {
  const form = useForm({
    defaultValues: blank,
    validators: { onSubmitAsync: signUp },
    // TanStack Form hands over what was typed, and not the parsed data.
    onSubmit: async ({ value }) => onSignUp(await signUp.parse(value)),
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        form.handleSubmit();
      }}
    >
      {NAMES.map((name) => (
        <form.Field key={name} name={name}>
          {({ state, handleChange }) => (
            <p>
              <input
                name={name}
                value={state.value}
                onChange={(event) => handleChange(event.target.value)}
              />
              <output name={name}>{state.meta.errors[0]?.message}</output>
            </p>
          )}
        </form.Field>
      ))}
    </form>
  );
}
