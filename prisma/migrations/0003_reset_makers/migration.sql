-- AlterTable
ALTER TABLE "password_resets" ADD COLUMN     "maker_id" TEXT;

-- AddForeignKey
ALTER TABLE "password_resets" ADD CONSTRAINT "password_resets_maker_id_fkey" FOREIGN KEY ("maker_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

