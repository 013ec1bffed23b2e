import { isEmpty, type Section } from '@betaproof/report';
import type { JSX } from 'preact';
import { inControls } from './flags.ts';
import { Table } from './table.tsx';

interface Props {
  section: Section;
  /** The name of its table for a screen reader, where that is not its heading. */
  label?: string;
  /** The rows to show at first. */
  most?: number;
}

/** What stands under a section's heading. Bullets are warnings. */
export function SectionBody({ section, label = section.heading ?? '', most }: Props): JSX.Element {
  const texts = (list: readonly string[] = [], style?: string): JSX.Element[] =>
    list.filter(Boolean).map((text) => (
      <p key={text} class={style}>
        {inControls(text)}
      </p>
    ));
  return (
    <>
      {texts(section.paragraphs)}
      <Table table={section.table} {...{ label, most }} />
      {texts(section.bullets, 'warning')}
      {texts(section.notes, 'hint')}
    </>
  );
}

/** A section as a block of the page, if there is anything in it. */
export function SectionBlock({
  level: Heading = 'h3',
  ...props
}: Props & { level?: 'h2' | 'h3' }): JSX.Element | null {
  const { heading, table } = props.section;
  if (isEmpty(props.section)) return null;
  return (
    <section class="block" aria-label={table ? undefined : heading}>
      <Heading>{heading}</Heading>
      <SectionBody {...props} />
    </section>
  );
}
