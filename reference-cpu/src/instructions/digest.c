/* Message digests, on Nettle. The state between blocks is the parameter block's, so each block is hashed alone. */
#include <nettle/gcm.h>
#include <nettle/sha1.h>
#include <nettle/sha2.h>
#include <string.h>

#include "crypto/function.h"
#include "vocabulary.h"

enum { SHA_1 = 1, SHA_256 = 2, SHA_512 = 3, GHASH = 65, LONGEST_BLOCK = SHA512_BLOCK_SIZE };

typedef struct {
    unsigned function, block, state_length;
    Span state;
    uint8_t subkey[GCM_BLOCK_SIZE];
} Digest;

static Digest digest_for(unsigned function)
{
    static const unsigned sizes[][2] = {{GCM_BLOCK_SIZE, GCM_DIGEST_SIZE},
                                        [SHA_1] = {SHA1_BLOCK_SIZE, SHA1_DIGEST_SIZE},
                                        [SHA_256] = {SHA256_BLOCK_SIZE, SHA256_DIGEST_SIZE},
                                        [SHA_512] = {SHA512_BLOCK_SIZE, SHA512_DIGEST_SIZE}};
    const unsigned *size = sizes[function == GHASH ? 0 : function];
    return (Digest){.function = function, .block = size[0], .state_length = size[1]};
}

/* Nettle gets GHASH's subkey by enciphering zeros, so this stands in for the cipher. */
static void give_subkey(const void *subkey, size_t length, uint8_t *to, const uint8_t *from)
{
    (void)from;
    memcpy(to, subkey, length);
}

static void ghash_block(const Digest *digest, const uint8_t *block)
{
    struct gcm_key key;
    struct gcm_ctx context = {0};
    gcm_set_key(&key, digest->subkey, give_subkey);
    store_big_endian(context.x.b, GCM_BLOCK_SIZE, span_load(digest->state, 0, GCM_BLOCK_SIZE));
    gcm_update(&context, &key, GCM_BLOCK_SIZE, block);
    span_store(digest->state, 0, GCM_BLOCK_SIZE, load_big_endian(context.x.b, GCM_BLOCK_SIZE));
}

#define HASH_BLOCK(algorithm, digest, block)                                         \
    do {                                                                             \
        struct algorithm##_ctx context;                                              \
        algorithm##_init(&context);                                                  \
        const unsigned word = sizeof *context.state;                                 \
        for (unsigned i = 0; i < (digest)->state_length / word; i++)                 \
            context.state[i] = (uint64_t)span_load((digest)->state, i * word, word); \
        algorithm##_update(&context, (digest)->block, block);                        \
        for (unsigned i = 0; i < (digest)->state_length / word; i++)                 \
            span_store((digest)->state, i *word, word, context.state[i]);            \
    } while (0)

static void hash_block(const Digest *digest, const uint8_t *block)
{
    if (digest->function == SHA_1)
        HASH_BLOCK(sha1, digest, block);
    else if (digest->function == SHA_256)
        HASH_BLOCK(sha256, digest, block);
    else if (digest->function == SHA_512)
        HASH_BLOCK(sha512, digest, block);
    else
        ghash_block(digest, block);
}

static void copy_bytes(uint8_t *to, Span from)
{
    for (unsigned i = 0; i < from.length; i++)
        to[i] = *byte_at(from, i);
}

static void take_bytes(Stream *message, uint8_t *to, unsigned length)
{
    copy_bytes(to, open_operand(message->cpu, message->spec, message->address, length, ZC_FETCH));
    advance(message, length);
}

static void hash_whole_blocks(Digest *digest, Stream *message)
{
    zc_cpu *cpu = message->cpu;
    unpredictable_if(cpu, overlaps(cpu, cpu->state.gr[1], digest->state_length, message->address, message->length));
    digest->state = open_parameters(cpu, 0, digest->state_length, ZC_UPDATE);
    if (digest->function == GHASH)
        copy_bytes(digest->subkey, open_parameters(cpu, digest->state_length, GCM_BLOCK_SIZE, ZC_FETCH));
    for (unsigned amount = cpu_amount(cpu, 1); message->length >= digest->block && amount; amount--) {
        uint8_t block[LONGEST_BLOCK];
        take_bytes(message, block, digest->block);
        hash_block(digest, block);
    }
}

void op_compute_intermediate_digest(zc_cpu *cpu)
{
    unsigned function = begin_function(cpu, false);
    Digest digest = digest_for(function);
    Stream message = stream_of(cpu, 1);
    if (function == FUNCTION_QUERY ||
        !has_units(&message, digest.block, digest.state_length * (function == GHASH ? 2 : 1)))
        return;
    hash_whole_blocks(&digest, &message);
    finish_message(&message);
}

void op_compute_last_digest(zc_cpu *cpu)
{
    unsigned function = begin_function(cpu, false);
    Digest digest = digest_for(function);
    Stream message = stream_of(cpu, 1);
    if (function == FUNCTION_QUERY)
        return;
    Span bit_count = open_parameters(cpu, digest.state_length, digest.block / 8, ZC_FETCH);
    hash_whole_blocks(&digest, &message);
    if (message.length < digest.block) {
        uint8_t padded[2 * LONGEST_BLOCK] = {0};
        unsigned rest = (unsigned)message.length;
        if (rest)
            take_bytes(&message, padded, rest);
        padded[rest] = 0x80;
        unsigned end = rest + bit_count.length < digest.block ? digest.block : 2 * digest.block;
        copy_bytes(padded + end - bit_count.length, bit_count);
        for (unsigned start = 0; start < end; start += digest.block)
            hash_block(&digest, padded + start);
    }
    finish_message(&message);
}
