name: MOVE LONG
operation: move_long
rule: >-
  The second operand is moved to the first, and the pad byte fills the rest. The registers end up past what was
  used, with the bits beyond the mode made zero. Nothing is moved if a byte would be fetched after it was stored.
recipe: move_long
resumes: interruptible
cc: {0: lengths equal, 1: first operand shorter, 2: first operand longer, 3: destructive overlap}
allowances: [cpu-determined-amount]
restricted: [constrained]
instructions:
  MVCL: {opcode: 0E, format: RR, facility: base,
         operands: [(R1) out mem x8*R1+1 length-bits=24, (R2) in mem x8*R2+1 length-bits=24, R2+1 in gr x8@32]}
examples:
  - {insn: MVCL, in: [0xC1C2, 0x40], out: [0xC1C24040], cc: 2}
