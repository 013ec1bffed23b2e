import { useEffect, useState } from 'preact/hooks';

/** Whether `is` has held for a while. A wait that is too short to notice should leave the page still. */
export function useLasting(is: boolean, milliseconds = 600): boolean {
  const [hasLasted, setLasted] = useState(false);
  useEffect(() => {
    if (!is) return setLasted(false);
    const timer = setTimeout(setLasted, milliseconds, true);
    return () => clearTimeout(timer);
  }, [is]);
  return is && hasLasted;
}

/** A value as it was until the page has been painted, for parts that must not hold up those above them. */
export function useAfterPaint<T>(value: T): T {
  const [shown, setShown] = useState(value);
  useEffect(() => setShown(value), [value]);
  return shown;
}
