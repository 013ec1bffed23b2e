import { Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { editModel } from '../state/model.ts';
import { Field } from '../ui/fields.tsx';
import { Slider, Worked } from './aids.tsx';
import { Cell, FaultAt, freeName, NameCell, NEW_VARIABLE, RemoveButton } from './cells.tsx';
import { Copulas, Correlations, Matrix } from './dependence.tsx';
import { Evidence } from './evidence.tsx';
import { Group } from './group.tsx';
import type { Outline } from './outline.ts';
import { PublishedDialog } from './published.tsx';
import { Overridden, PublishedNote } from './remarks.tsx';
import { Time } from './time.tsx';
import { VariableRow } from './variable-row.tsx';

function Formulas(props: {
  section: string;
  title: string;
  noun: string;
  offer: string;
  rows: Outline['define'];
}): JSX.Element {
  const { section } = props;
  return (
    <Group
      {...props}
      describe={([name]) => [name, [section, name]]}
      add={() => editModel({ path: [section, freeName(props.noun[0])], value: 1 })}
      show={([name, formula]) => (
        <div>
          <div class="formula-line">
            <NameCell {...{ section, name }} />
            <span aria-hidden="true">=</span>
            <Cell path={[section, name]} label={`Value of ${name}`} value={formula} required wraps />
            {section === 'constants' && !Number.isNaN(Number(formula)) ? (
              <Slider {...{ name, formula }} />
            ) : (
              <Worked {...{ name, formula }} />
            )}
            <RemoveButton what={name} path={[section, name]} />
          </div>
          <Overridden name={name} />
          <FaultAt path={[section, name]} />
        </div>
      )}
    />
  );
}

/** The model as tables. */
export function ModelForm({ outline }: { outline: Outline }): JSX.Element {
  const { variables, constants, define, fields } = outline;
  const [browsing, setBrowsing] = useState(false);
  // What the model does not use is only a button, in a row at the end.
  const parts: Record<string, [rows: readonly unknown[], JSX.Element]> = {
    constants: [
      constants,
      <Formulas
        key=""
        section="constants"
        title="Constants"
        noun="constant"
        offer="Constant"
        rows={constants}
      />,
    ],
    define: [
      define,
      <Formulas
        key=""
        section="define"
        title="Defined quantities"
        noun="quantity"
        offer="Quantity"
        rows={define}
      />,
    ],
    given: [outline.given, <Evidence key="" {...outline} />],
    correlations: [outline.correlations, <Correlations key="" {...outline} />],
    copulas: [outline.copulas, <Copulas key="" {...outline} />],
  };
  const those = (areUsed: boolean): JSX.Element[] =>
    Object.entries(parts).flatMap(([key, [rows, part]]) =>
      rows.length > 0 === areUsed ? <Fragment key={key}>{part}</Fragment> : [],
    );
  return (
    <>
      <section class="group heading">
        <Cell
          path={['title']}
          class="title"
          label="Title"
          placeholder="Title"
          value={fields.title}
          words
          wraps
        />
        <Cell
          path={['description']}
          class="hint"
          label="Description"
          placeholder="Description"
          value={fields.description}
          words
          wraps
        />
      </section>
      <section class="group">
        <div class="goal-line">
          <Field label="Limit state g, which fails at g ≤ 0">
            <Cell
              path={['limit_state']}
              label="Limit state g"
              value={fields.limit_state}
              placeholder="R - S"
              wraps
            />
          </Field>
          <Field label="Target β">
            <Cell path={['target_beta']} label="Target β" value={fields.target_beta} />
          </Field>
        </div>
        <FaultAt path={['limit_state']} />
        <FaultAt path={['target_beta']} />
      </section>
      {outline.time && <Time {...outline} />}
      <Group
        title="Variables"
        noun="variable"
        rows={variables}
        describe={({ name }) => [name, ['variables', name]]}
        add={() => editModel({ path: ['variables', freeName('X')], value: NEW_VARIABLE })}
        actions={
          <button type="button" class="quiet" onClick={() => setBrowsing(true)}>
            + Published
          </button>
        }
        head={
          <div class="variable-line hint" aria-hidden="true">
            {['Name', 'Distribution', 'Role', 'γ'].map((heading) => (
              <span key={heading}>{heading}</span>
            ))}
          </div>
        }
        show={(variable) => (
          <div>
            <VariableRow {...variable} />
            <PublishedNote from={variable.fields.from} />
            <Overridden name={variable.name} />
          </div>
        )}
      />
      {browsing && <PublishedDialog onClose={() => setBrowsing(false)} />}
      {those(true)}
      {outline.matrix && <Matrix matrix={outline.matrix} />}
      <section class="offers" aria-label="Add to the model">
        {those(false)}
        {!outline.time && <Time {...outline} />}
      </section>
    </>
  );
}
