import type { RefObject } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

const LATE_MS = 300;

/** `value`, which follows its changes late while the element is scrolled out of sight. What is in sight is then drawn sooner. */
export function useLateOutOfSight<Value>(element: RefObject<Element | null>, value: Value): Value {
  const [isInSight, setInSight] = useState(true);
  const [late, setLate] = useState(value);
  const shown = useRef(value);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setInSight(entries[entries.length - 1].isIntersecting),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (shown.current === value) return undefined;
    const timer = setTimeout(() => setLate(value), LATE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  if (isInSight || late === value) shown.current = value;
  return shown.current;
}
