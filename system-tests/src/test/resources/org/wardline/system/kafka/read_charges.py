"""Prints the billing topic as Confluent's own client decodes it.  BOOTSTRAP REGISTRY JAAS_LINE"""
import re
import sys

from confluent_kafka import OFFSET_BEGINNING, Consumer, KafkaError, TopicPartition
from confluent_kafka.avro import CachedSchemaRegistryClient, MessageSerializer

bootstrap, registry, login = sys.argv[1:]
settings = {
    "bootstrap.servers": bootstrap,
    "group.id": "accounts",
    "isolation.level": "read_committed",
    "enable.partition.eof": True,
}
if login:
    user, password = re.findall(r'"(.*?)"', login)
    settings.update({"security.protocol": "SASL_PLAINTEXT", "sasl.mechanisms": "PLAIN",
                     "sasl.username": user, "sasl.password": password})

decoder = MessageSerializer(CachedSchemaRegistryClient({"url": registry}))
consumer = Consumer(settings)
consumer.assign([TopicPartition("wardline.billing.charges", 0, OFFSET_BEGINNING)])
while True:
    message = consumer.poll(60)
    if message is None or message.error():
        sys.exit(message is None or message.error().code() != KafkaError._PARTITION_EOF)
    charge = decoder.decode_message(message.value())
    print(charge["kind"], charge["ride"], charge["amount"])
