import { useEffect, useState } from 'react';

interface Fetched<Reply> {
  /** The latest reply, which is to an earlier address while `loading`. */
  reply: Reply | undefined;
  loading: boolean;
  failed: boolean;
}

/** Long enough that a word typed at speed makes one request. */
const PAUSE_MS = 80;

/** Reads JSON from a route of the pages whenever the address changes. Null asks for nothing. */
export function useFetched<Reply>(address: string | null): Fetched<Reply> {
  const [answered, setAnswered] = useState<{ address: string; reply?: Reply }>();
  useEffect(() => {
    if (address === null) return;
    const superseded = new AbortController();
    const ask = async (): Promise<void> => {
      const reply = await fetch(address, { signal: superseded.signal })
        .then((response) => (response.ok ? (response.json() as Promise<Reply>) : undefined))
        .catch(() => undefined);
      if (!superseded.signal.aborted) setAnswered({ address, reply });
    };
    const timer = setTimeout(() => void ask(), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      superseded.abort();
    };
  }, [address]);
  const current = answered?.address === address;
  return { reply: answered?.reply, loading: address !== null && !current, failed: current && !answered.reply };
}
