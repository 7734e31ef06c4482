import { unstable_rethrow } from 'next/navigation';
import { useShowProgress } from '@/components/ui/progress';
import type { FormState } from '@/src/web/forms';

/**
 * Gives a function that waits for an action, within a transition, and shows progress meanwhile. A lost connection
 * becomes a refusal: thrown any further, it would put the error page in the place of what was typed.
 */
export function useAnswer(): (answer: Promise<FormState>) => Promise<FormState> {
  const showProgress = useShowProgress();
  return (answer) => {
    showProgress();
    return answer.catch((error: unknown) => {
      // A redirect arrives as an error too.
      unstable_rethrow(error);
      return { refused: { code: 'no_answer', fields: [] } };
    });
  };
}
