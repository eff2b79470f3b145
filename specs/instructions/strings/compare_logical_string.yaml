name: COMPARE LOGICAL STRING
operation: compare_string
rule: >-
  Bytes are compared up to the ending character in register 0, which is lower than any other. If they differ, the
  registers get the addresses of the last bytes. At least 256 bytes are compared at a time.
recipe: compare_string
resumes: cc-3
cc: {0: equal, 1: first operand low, 2: first operand high, 3: stopped before the end}
allowances: [cpu-determined-amount]
restricted: [constrained]
instructions:
  CLST: {opcode: B25D, format: RRE, facility: base,
         operands: [(R1) in mem x8*? advances, (R2) in mem x8*? advances, GR0 in gr x32 invalid=0xFFFFFF00]}
examples:
  - {insn: CLST, in: [0xC1FF, 0xC101, 0xFF], cc: 1}
