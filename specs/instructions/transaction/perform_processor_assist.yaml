name: PERFORM PROCESSOR ASSIST
operation: no_operation
rule: The CPU is told how often a transaction has been aborted. Nothing that a program can see changes.
restricted: [always]
instructions:
  PPA: {opcode: B2E8, format: RRF-c, facility: proc-assist,
        operands: [R1 in gr u32 upto=8, R2 in gr u64, M3 in field u4 only=1]}
examples:
  - {insn: PPA, in: [3, 0, 1], then: {ia: 0x20004}}
