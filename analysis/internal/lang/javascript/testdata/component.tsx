// Paths lead into the expressions of an element.

const Guarded = ({ a, b }: Props) => {
  if (!a) return null;
  use(b);
  return <p>{a ? <b/> : <i/>}</p>; // want warning unreachable-branch "a" suspect
};
